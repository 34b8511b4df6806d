de:
  activerecord:
    attributes:
      order:
        title: Bezeichnung
        supplier_id: Lieferant
        warehouse: Lager
        labels: Merkmale
        delivery_on: Liefertermin
        weight: Gewicht
        attachment_ids: Anhänge
      line:
        article: Artikel
        quantity: Menge
