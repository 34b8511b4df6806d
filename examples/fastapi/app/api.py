from fastapi import APIRouter, Depends, HTTPException, Request, Response, UploadFile
from fastapi.encoders import jsonable_encoder

from . import store
from .catalogue import SUPPLIERS
from .models import Order

router = APIRouter()


@router.get("/orders/{order_id}")
def read_order(order: Order = Depends(store.find_order)):
    supplier = {"id": order.supplier_id, "name": SUPPLIERS[order.supplier_id]}
    return {**jsonable_encoder(order), "supplier": supplier, "attachments": store.attachments_of(order)}


@router.post("/orders")
def create_order(request: Request, order: Order):
    order_id = store.add_order(order)
    request.session["notice"] = "Bestellung angelegt."
    return Response(status_code=201, headers={"Location": f"/orders/{order_id}/edit"})


# region save
@router.put("/orders/{order_id}", dependencies=[Depends(store.find_order)])
def update_order(request: Request, order_id: int, order: Order):
    store.save_order(order_id, order)
    request.session["notice"] = "Bestellung gespeichert."
    return Response(status_code=204, headers={"Location": "/orders"})
# endregion


# region search
@router.get("/suppliers")
def search_suppliers(q: str = "") -> list[tuple[int, str]]:
    return [(key, name) for key, name in SUPPLIERS.items() if q.casefold() in name.casefold()]
# endregion


# region upload
@router.post("/attachments", status_code=201)
async def upload_attachment(file: UploadFile):
    content = await file.read()
    if not content.startswith(b"%PDF"):
        raise HTTPException(422, "Das ist keine PDF-Datei.")
    return {"id": store.save_attachment(file.filename, content)}
# endregion
