require "logger"
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_view/railtie"
require "sprockets/railtie"

module Purchasing
  DATA_DIR = Pathname(ENV.fetch("DATA_DIR"))

  class Application < Rails::Application
    config.load_defaults 6.1
    config.eager_load = true
    config.cache_classes = true
    config.cache_store = :memory_store
    config.logger = Logger.new($stdout)
    config.log_level = :info
    config.i18n.default_locale = :de
    config.i18n.available_locales = [:de]

    config.paths["public"] = DATA_DIR.join("public").to_s
    config.public_file_server.enabled = true
    config.assets.compile = false
    config.assets.configure { |sprockets| sprockets.cache = ActiveSupport::Cache::MemoryStore.new }
    config.assets.paths << DATA_DIR.join("assets").to_s
    config.assets.precompile = %w[page.css]
    # region precompile
    config.assets.precompile += %w[partwise/partwise.js partwise/partwise.css]
    # endregion
  end
end
