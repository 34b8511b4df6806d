class OrdersController < ApplicationController
  before_action :set_order, except: :index

  def index
    @orders = Order.includes(:supplier)
  end

  def show
    render json: @order, include: { supplier: {}, lines: {}, attachments: { only: %i[id name] } }
  end

  # region save
  def update
    respond_to do |format|
      if save_order
        flash[:notice] = "Bestellung gespeichert."
        format.html { redirect_to orders_path, status: :see_other }
        format.json { head :ok, location: orders_path }
      else
        format.html { render :edit, status: :unprocessable_entity }
        format.json { render json: @order.errors, status: :unprocessable_entity }
      end
    end
  end
  # endregion

  def destroy
    @order.destroy!
    redirect_to orders_path, notice: "Bestellung gelöscht.", status: :see_other
  end

  private

  def set_order
    @order = Order.find(params[:id])
  end

  # region context
  def save_order
    Order.transaction do
      @order.assign_attributes(order_params)
      # With a context, Rails 6.1 also counts the unchanged lines in an error's index.
      @order.save(context: :form) or raise ActiveRecord::Rollback
    end
  end
  # endregion

  def order_params
    params.require(:order).permit(
      :title, :supplier_id, :warehouse, :shipping, :delivery_on, :weight, :notify,
      labels: [], attachment_ids: [], lines_attributes: %i[id article quantity position _destroy]
    )
  end
end
