class Supplier < ActiveRecord::Base
  scope :matching, ->(text) { where(arel_table[:name].matches("%#{sanitize_sql_like(text.to_s)}%", "\\")).order(:name) }
end
