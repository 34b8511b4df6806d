class SessionsController < ApplicationController
  skip_before_action :require_user

  def create
    if params.values_at(:username, :password) == %w[demo demo]
      reset_session
      session[:user] = params[:username]
      redirect_to orders_path
    else
      flash.now[:alert] = "Benutzername und Passwort passen nicht zusammen."
      render :new, status: :unprocessable_entity
    end
  end

  def destroy
    reset_session
    redirect_to login_path, status: :see_other
  end
end
