from datetime import date
from decimal import Decimal
from typing import Literal

from .catalogue import BLOCKED_SUPPLIERS, SUPPLIERS
from .pydantic2 import BaseModel, Field, field_validator, model_validator


class Line(BaseModel):
    id: int | None = None
    article: str = Field(min_length=1, max_length=60)
    quantity: int = Field(gt=0)

    @field_validator("article")
    @classmethod
    def in_stock(cls, article):
        if article == "Kupferrohr":
            raise ValueError("Dieser Artikel ist ausverkauft.")
        return article


# region model
class Order(BaseModel):
    title: str = Field(min_length=1, max_length=60)
    supplier_id: int
    warehouse: Literal["north", "south", "west"]
    shipping: Literal["freight", "express", "pickup"]
    labels: list[Literal["fragile", "chilled", "bulky"]] = []
    delivery_on: date
    weight: Decimal = Field(gt=0)
    notify: bool
    lines: list[Line] = []
    attachment_ids: list[int] = []

    @field_validator("delivery_on")
    @classmethod
    def not_on_sunday(cls, day):
        if day.isoweekday() == 7:
            raise ValueError("Sonntags wird nicht geliefert.")
        return day
# endregion

    @field_validator("supplier_id")
    @classmethod
    def may_deliver(cls, supplier_id):
        if supplier_id not in SUPPLIERS:
            raise ValueError("Diesen Lieferanten gibt es nicht.")
        if SUPPLIERS[supplier_id] in BLOCKED_SUPPLIERS:
            raise ValueError("Dieser Lieferant ist gesperrt.")
        return supplier_id

    @model_validator(mode="after")
    def light_enough_for_express(self):
        if self.shipping == "express" and self.weight > 2000:
            raise ValueError("Express ist nur bis 2.000 kg möglich.")
        return self
