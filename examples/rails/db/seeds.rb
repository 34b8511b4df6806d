trades = %w[Holzwerk Papierfabrik Stahlhandel]
towns = %w[Aachen Bonn Celle Dresden Erfurt Fulda Gera Halle Jena Kiel Lübeck Mainz Passau Trier Ulm]
lines = { "Karton" => 1200, "Klebeband" => 30, "Palette" => 4 }

ActiveRecord::Base.transaction do
  trades.product(towns).map { |words| words.join(" ") }.each do |name|
    Supplier.create!(name: name, blocked: name == "Stahlhandel Kiel")
  end

  1.upto(Integer(ENV.fetch("SEED_ORDERS"))) do |number|
    Order.create!(
      title: "Bestellung #{number}",
      supplier: Supplier.find_by!(name: "Papierfabrik Trier"),
      warehouse: "south",
      shipping: "freight",
      labels: ["fragile"],
      delivery_on: "2027-03-04",
      weight: "1250.5",
      notify: true,
      lines: lines.map.with_index(1) { |(article, quantity), position| Line.new(article:, quantity:, position:) },
      attachments: [Attachment.new(name: "angebot.pdf", content: "%PDF-1.4")]
    )
  end
end
