production:
  adapter: sqlite3
  database: <%= ENV.fetch("DATA_DIR") %>/db.sqlite3
  timeout: 5000
