class ApplicationController < ActionController::Base
  before_action :require_user

  private

  def require_user
    redirect_to login_path unless session[:user]
  end
end
