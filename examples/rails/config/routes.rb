Rails.application.routes.draw do
  root to: redirect("/orders")
  get "login", to: "sessions#new"
  post "login", to: "sessions#create"
  delete "logout", to: "sessions#destroy"
  resources :orders, except: %i[new create]
  resources :suppliers, only: :index
  resources :attachments, only: :create
end
