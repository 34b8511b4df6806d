from pathlib import PurePath

from django.core.exceptions import ValidationError
from django.db import models


def validate_pdf(file):
    if file.read(4) != b"%PDF":
        raise ValidationError("Das ist keine PDF-Datei.")


class Supplier(models.Model):
    name = models.CharField(max_length=60)
    blocked = models.BooleanField(default=False)

    class Meta:
        ordering = ["name"]

    def __str__(self):
        return self.name


class Attachment(models.Model):
    file = models.FileField(upload_to="attachments", validators=[validate_pdf])
    name = models.CharField(max_length=255)


class Order(models.Model):
    WAREHOUSES = [("north", "Nord"), ("south", "Süd"), ("west", "West")]
    SHIPPING = [("freight", "Spedition"), ("express", "Express"), ("pickup", "Abholung")]
    LABELS = [("fragile", "Zerbrechlich"), ("chilled", "Gekühlt"), ("bulky", "Sperrig")]

    title = models.CharField("Bezeichnung", max_length=60)
    supplier = models.ForeignKey(Supplier, models.PROTECT, verbose_name="Lieferant")
    warehouse = models.CharField("Lager", max_length=10, choices=WAREHOUSES)
    shipping = models.CharField("Versand", max_length=10, choices=SHIPPING, default="freight")
    labels = models.JSONField(default=list, blank=True)
    delivery_on = models.DateField("Liefertermin")
    weight = models.DecimalField("Gewicht", max_digits=9, decimal_places=3)
    volume = models.DecimalField("Volumen", max_digits=9, decimal_places=3, null=True, blank=True)
    notify = models.BooleanField("Bestätigung senden", default=True)
    attachments = models.ManyToManyField(Attachment, blank=True, verbose_name="Anhänge")
    delivery_note = models.FileField("Lieferschein", upload_to="notes", blank=True)
    invoice = models.FileField("Rechnung", upload_to="invoices", blank=True)

    def clean(self):
        if self.title == "500":
            raise RuntimeError("This title shows what a visitor sees when the server fails.")
        errors = {}
        if self.supplier_id and self.supplier.blocked:
            errors["supplier"] = "Dieser Lieferant ist gesperrt."
        if self.delivery_on and self.delivery_on.isoweekday() == 7:
            errors["delivery_on"] = "Sonntags wird nicht geliefert."
        if self.shipping == "express" and self.weight > 2000:
            errors["__all__"] = "Express ist nur bis 2.000 kg möglich."
        if errors:
            raise ValidationError(errors)

    def delivery_note_files(self):
        note = self.delivery_note
        return [{"id": note.name, "name": PurePath(note.name).name, "url": note.url}] if note else []


class Line(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="lines")
    article = models.CharField("Artikel", max_length=60)
    quantity = models.PositiveIntegerField("Menge")
    position = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["position"]

    def clean(self):
        if self.article == "Kupferrohr":
            raise ValidationError({"article": "Dieser Artikel ist ausverkauft."})
