class Line < ActiveRecord::Base
  belongs_to :order

  validates :article, presence: true, exclusion: { in: ["Kupferrohr"], message: "Dieser Artikel ist ausverkauft." }
  validates :quantity, numericality: { only_integer: true, greater_than: 0 }
end
