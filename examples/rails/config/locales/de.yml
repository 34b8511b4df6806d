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
  date:
    formats:
      default: "%d.%m.%Y"
    order: [day, month, year]
    month_names: [~, Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]
  errors:
    messages:
      blank: Diese Angabe fehlt.
      required: Diese Angabe fehlt.
      greater_than: Die Zahl muss größer als %{count} sein.
      inclusion: Dieser Wert steht nicht zur Wahl.
      not_a_number: Das ist keine Zahl.
      not_an_integer: Das ist keine ganze Zahl.
      too_long: Höchstens %{count} Zeichen sind erlaubt.
