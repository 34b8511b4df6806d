# Sourced by each start script. All that an app writes goes into DATA_DIR, which is removed when the app stops.
set -euo pipefail

EXAMPLES=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
DATA_DIR=$(mktemp -d)
SECRET_KEY=$(node -p 'crypto.randomBytes(16).toString("hex")')
export DATA_DIR SECRET_KEY PORT=${PORT:-8000} SEED_ORDERS=${SEED_ORDERS:-5} PYTHONDONTWRITEBYTECODE=1
trap 'rm -rf "$DATA_DIR"' EXIT

# In an app of your own, this is `npx partwise copy <folder>/partwise`.
copy_assets() {
  node "$EXAMPLES/../dist/cli.js" copy "$1/partwise"
  cp "$EXAMPLES/shared/page.css" "$1"
}
