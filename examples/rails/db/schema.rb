ActiveRecord::Schema.define do
  create_table :suppliers do |t|
    t.string :name, null: false
    t.boolean :blocked, null: false
  end

  create_table :orders do |t|
    t.string :title, :warehouse, :shipping, null: false
    t.references :supplier, null: false
    t.json :labels, null: false
    t.date :delivery_on, null: false
    t.decimal :weight, precision: 9, scale: 3, null: false
    t.boolean :notify, null: false
  end

  create_table :lines do |t|
    t.references :order, null: false
    t.string :article, null: false
    t.integer :quantity, null: false
    t.integer :position
  end

  create_table :attachments do |t|
    t.references :order
    t.string :name, null: false
    t.binary :content, null: false
  end
end
