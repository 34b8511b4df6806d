import os
from pathlib import Path

from fastapi import Depends, FastAPI
from fastapi.responses import RedirectResponse
from fastapi.staticfiles import StaticFiles
from starlette.middleware.sessions import SessionMiddleware

from . import api, auth, pages

STATIC_DIR = Path(os.environ["DATA_DIR"], "static")

app = FastAPI(docs_url=None, redoc_url=None)
app.add_middleware(SessionMiddleware, secret_key=os.environ["SECRET_KEY"])
# region static
app.mount("/static", StaticFiles(directory=STATIC_DIR), name="static")
# endregion

protected = [Depends(auth.require_user), Depends(auth.verify_csrf)]
app.include_router(auth.router, dependencies=[Depends(auth.verify_csrf)])
app.include_router(pages.router, dependencies=protected)
app.include_router(api.router, dependencies=protected)


@app.get("/")
def home():
    return RedirectResponse("/orders")
