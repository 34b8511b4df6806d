class Order < ActiveRecord::Base
  WAREHOUSES = { "north" => "Nord", "south" => "Süd", "west" => "West" }.freeze
  SHIPPING = { "freight" => "Spedition", "express" => "Express", "pickup" => "Abholung" }.freeze
  LABELS = { "fragile" => "Zerbrechlich", "chilled" => "Gekühlt", "bulky" => "Sperrig" }.freeze

  belongs_to :supplier
  has_many :attachments, dependent: :nullify
  # region rows
  has_many :lines, -> { order(:position) }, inverse_of: :order, dependent: :destroy, index_errors: true
  accepts_nested_attributes_for :lines, allow_destroy: true

  # Orders the lines by their posted indexes, so that an error's index is that of its row.
  def lines_attributes=(rows)
    rows = rows.sort_by { |index, _| index.to_i }.map(&:last) if rows.is_a?(Hash)
    saved = lines.index_by { |line| line.id.to_s }
    super(rows)
    added = lines.select(&:new_record?)
    posted = rows.filter_map { |row| saved[row["id"].to_s] || added.shift }
    association(:lines).target = posted | lines.to_a
  end
  # endregion

  validates :title, presence: true, length: { maximum: 60 }
  validates :warehouse, inclusion: { in: WAREHOUSES.keys }
  validates :shipping, inclusion: { in: SHIPPING.keys }
  validates :delivery_on, presence: true
  validates :weight, numericality: { greater_than: 0 }
  validate :deliverable

  before_validation { self.labels = labels.compact_blank }
  before_save { raise "This title shows what a visitor sees when the server fails." if title == "500" }

  private

  def deliverable
    errors.add(:supplier, "Dieser Lieferant ist gesperrt.") if supplier&.blocked?
    errors.add(:delivery_on, "Sonntags wird nicht geliefert.") if delivery_on&.sunday?
    errors.add(:base, "Express ist nur bis 2.000 kg möglich.") if shipping == "express" && weight.to_d > 2000
  end
end
