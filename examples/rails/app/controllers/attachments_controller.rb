class AttachmentsController < ApplicationController
  # region upload
  def create
    file = params.require(:file)
    attachment = Attachment.new(name: file.original_filename, content: file.read)
    if attachment.save
      render json: attachment.slice(:id, :name), status: :created
    else
      render json: attachment.errors, status: :unprocessable_entity
    end
  end
  # endregion
end
