"""The names of Pydantic 2, also where Debian's Pydantic 1 is installed. An app of your own imports `pydantic`."""

import pydantic

if pydantic.VERSION >= "2":
    from pydantic import BaseModel, Field, field_validator, model_validator
else:
    from pydantic import Field
    from pydantic import validator as field_validator

    class BaseModel(pydantic.BaseModel):
        @classmethod
        def model_json_schema(cls):
            return cls.schema()

    def model_validator(mode):
        def decorate(check):
            def validate(cls, values):
                check(cls.construct(**values))
                return values

            return pydantic.root_validator(skip_on_failure=True)(validate)

        return decorate


__all__ = ["BaseModel", "Field", "field_validator", "model_validator"]
