TRADES = ["Holzwerk", "Papierfabrik", "Stahlhandel"]
TOWNS = "Aachen Bonn Celle Dresden Erfurt Fulda Gera Halle Jena Kiel Lübeck Mainz Passau Trier Ulm".split()
SUPPLIERS = dict(enumerate((f"{trade} {town}" for trade in TRADES for town in TOWNS), start=1))
BLOCKED_SUPPLIERS = {"Stahlhandel Kiel"}

WAREHOUSES = {"north": "Nord", "south": "Süd", "west": "West"}
SHIPPING = {"freight": "Spedition", "express": "Express", "pickup": "Abholung"}
LABELS = {"fragile": "Zerbrechlich", "chilled": "Gekühlt", "bulky": "Sperrig"}
