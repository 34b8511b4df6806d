import secrets

from fastapi import APIRouter, Form, HTTPException, Request
from fastapi.responses import RedirectResponse

from .templating import render

router = APIRouter()


def require_user(request: Request):
    if "user" in request.session:
        return
    if request.headers.get("Accept", "").startswith("text/html"):
        raise HTTPException(303, headers={"Location": "/login"})
    raise HTTPException(401, "Not authenticated")


# region csrf
async def verify_csrf(request: Request):
    if request.method in ("GET", "HEAD"):
        return
    sent = request.headers.get("X-CSRF-Token") or (await request.form()).get("csrf_token")
    expected = request.session.get("csrf_token")
    if not expected or not secrets.compare_digest(str(sent).encode(), expected.encode()):
        raise HTTPException(403, "CSRF token mismatch")
# endregion


@router.get("/login")
def login_form(request: Request):
    return render(request, "login.html")


@router.post("/login")
def login(request: Request, username: str = Form(), password: str = Form()):
    if (username, password) != ("demo", "demo"):
        return render(request, "login.html", error="Benutzername und Passwort passen nicht zusammen.")
    request.session.clear()
    request.session["user"] = username
    return RedirectResponse("/orders", 303)


@router.post("/logout")
def logout(request: Request):
    request.session.clear()
    return RedirectResponse("/login", 303)
