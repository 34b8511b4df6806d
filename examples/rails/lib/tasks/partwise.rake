# region chunks
# The script asks for its chunks by their own names, which already hold a digest.
Rake::Task["assets:precompile"].enhance do
  script = Rails.application.config.assets.paths.map { |path| Pathname(path).join("partwise") }.find(&:exist?)
  cp_r script.join("chunks"), Rails.public_path.join("assets/partwise")
end
# endregion
