import secrets

from fastapi import Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader

from . import catalogue

templates = Environment(loader=PackageLoader("app"), autoescape=True)
templates.globals["catalogue"] = catalogue


def render(request: Request, name: str, **context):
    csrf_token = request.session.setdefault("csrf_token", secrets.token_urlsafe())
    notice = request.session.pop("notice", None)
    page = templates.get_template(name).render(request=request, csrf_token=csrf_token, notice=notice, **context)
    return HTMLResponse(page)
