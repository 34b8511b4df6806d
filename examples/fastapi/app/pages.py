from fastapi import APIRouter, Depends, Request
from fastapi.encoders import jsonable_encoder
from fastapi.responses import RedirectResponse

from . import store
from .models import Order
from .templating import render

router = APIRouter()


@router.get("/orders")
def list_orders(request: Request):
    return render(request, "list.html", orders=store.orders)


@router.get("/orders/new")
def new_order(request: Request):
    return render(request, "new.html")


# region edit
@router.get("/orders/{order_id}/edit")
def edit_order(request: Request, order_id: int, order: Order = Depends(store.find_order)):
    return render(
        request,
        "edit.html",
        order_id=order_id,
        schema=Order.model_json_schema(),
        order=jsonable_encoder(order),
        attachments=store.attachments_of(order),
    )
# endregion


@router.post("/orders/{order_id}/delete", dependencies=[Depends(store.find_order)])
def delete_order(request: Request, order_id: int):
    del store.orders[order_id]
    request.session["notice"] = "Bestellung gelöscht."
    return RedirectResponse("/orders", 303)
