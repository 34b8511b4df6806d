class SuppliersController < ApplicationController
  PER_PAGE = 20

  # region search
  def index
    page = [params[:page].to_i, 1].max
    found = Supplier.matching(params[:term])
    results = found.offset((page - 1) * PER_PAGE).limit(PER_PAGE).map { |each| { id: each.id, text: each.name } }
    render json: { results: results, pagination: { more: found.count > page * PER_PAGE } }
  end
  # endregion
end
