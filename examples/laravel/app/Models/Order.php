<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\Relations\BelongsTo;
use Illuminate\Database\Eloquent\Relations\BelongsToMany;
use Illuminate\Database\Eloquent\Relations\HasMany;

class Order extends Model
{
    public const WAREHOUSES = ['north' => 'Nord', 'south' => 'Süd', 'west' => 'West'];
    public const SHIPPING = ['freight' => 'Spedition', 'express' => 'Express', 'pickup' => 'Abholung'];
    public const LABELS = ['fragile' => 'Zerbrechlich', 'chilled' => 'Gekühlt', 'bulky' => 'Sperrig'];

    protected $fillable = ['title', 'supplier_id', 'warehouse', 'shipping', 'labels', 'delivery_on', 'weight', 'notify'];

    protected $casts = ['labels' => 'array', 'delivery_on' => 'date:Y-m-d', 'notify' => 'boolean'];

    public function supplier(): BelongsTo
    {
        return $this->belongsTo(Supplier::class);
    }

    public function attachments(): BelongsToMany
    {
        return $this->belongsToMany(Attachment::class);
    }

    public function lines(): HasMany
    {
        return $this->hasMany(Line::class)->orderBy('position');
    }

    // region rows
    public function syncLines(array $rows): void
    {
        // validated() builds the list rule by rule, so rows without an id come last in it.
        ksort($rows);
        $this->lines()->whereNotIn('id', array_filter(array_column($rows, 'id')))->delete();
        foreach ($rows as $position => $row) {
            $this->lines()->findOrNew($row['id'] ?? null)->fill([...$row, 'position' => $position])->save();
        }
    }
    // endregion
}
