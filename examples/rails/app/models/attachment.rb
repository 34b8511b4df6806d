class Attachment < ActiveRecord::Base
  belongs_to :order, optional: true

  validate { errors.add(:file, "Das ist keine PDF-Datei.") unless content.start_with?("%PDF") }
end
