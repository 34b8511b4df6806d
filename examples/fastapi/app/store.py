"""Keeps the orders in memory."""

import os
from itertools import count

from fastapi import HTTPException

from .catalogue import SUPPLIERS
from .models import Line, Order

orders: dict[int, Order] = {}
attachments: dict[int, tuple[str, bytes]] = {}
new_ids = count(1)


def find_order(order_id: int) -> Order:
    if order_id not in orders:
        raise HTTPException(404)
    return orders[order_id]


def save_order(order_id: int, order: Order):
    if order.title == "500":
        raise RuntimeError("This title shows what a visitor sees when the server fails.")
    for line in order.lines:
        line.id = line.id or next(new_ids)
    orders[order_id] = order


def add_order(order: Order) -> int:
    order_id = max(orders, default=0) + 1
    save_order(order_id, order)
    return order_id


def save_attachment(name: str, content: bytes) -> int:
    attachment_id = next(new_ids)
    attachments[attachment_id] = (name, content)
    return attachment_id


def attachments_of(order: Order):
    return [{"id": each, "name": attachments[each][0]} for each in order.attachment_ids if each in attachments]


def seed():
    lines = [("Karton", 1200), ("Klebeband", 30), ("Palette", 4)]
    for number in range(1, int(os.environ["SEED_ORDERS"]) + 1):
        order = Order(
            title=f"Bestellung {number}",
            supplier_id=next(key for key, name in SUPPLIERS.items() if name == "Papierfabrik Trier"),
            warehouse="south",
            shipping="freight",
            labels=["fragile"],
            delivery_on="2027-03-04",
            weight="1250.5",
            notify=True,
            lines=[Line(article=article, quantity=quantity) for article, quantity in lines],
            attachment_ids=[save_attachment("angebot.pdf", b"%PDF-1.4")],
        )
        save_order(number, order)


seed()
