import os

from django.contrib.auth.models import User
from django.core.files.base import ContentFile
from django.core.management import BaseCommand, call_command
from django.db import transaction

from orders.models import Attachment, Order, Supplier

TRADES = ["Holzwerk", "Papierfabrik", "Stahlhandel"]
TOWNS = "Aachen Bonn Celle Dresden Erfurt Fulda Gera Halle Jena Kiel Lübeck Mainz Passau Trier Ulm".split()


def pdf(name):
    return ContentFile(b"%PDF-1.4", name=name)


class Command(BaseCommand):
    help = "Creates the tables and fills them."

    def handle(self, **options):
        call_command("migrate", run_syncdb=True, verbosity=0)
        with transaction.atomic():
            User.objects.create_user("demo", password="demo")
            for name in (f"{trade} {town}" for trade in TRADES for town in TOWNS):
                Supplier.objects.create(name=name, blocked=name == "Stahlhandel Kiel")
            for number in range(1, int(os.environ["SEED_ORDERS"]) + 1):
                self.create_order(number)

    def create_order(self, number):
        order = Order.objects.create(
            title=f"Bestellung {number}",
            supplier=Supplier.objects.get(name="Papierfabrik Trier"),
            warehouse="south",
            labels=["fragile"],
            delivery_on="2027-03-04",
            weight="1250.5",
            delivery_note=pdf(f"lieferschein-{number}.pdf"),
            invoice=pdf(f"rechnung-{number}.pdf"),
        )
        order.attachments.add(Attachment.objects.create(name="angebot.pdf", file=pdf("angebot.pdf")))
        for position, (article, quantity) in enumerate([("Karton", 1200), ("Klebeband", 30), ("Palette", 4)]):
            order.lines.create(article=article, quantity=quantity, position=position)
