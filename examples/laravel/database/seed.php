<?php

use App\Models\Order;
use App\Models\Supplier;
use Illuminate\Support\Facades\DB;
use Illuminate\Support\Facades\Storage;

DB::table('users')->insert(['username' => 'demo', 'password' => bcrypt('demo')]);
Storage::put('attachments/angebot.pdf', '%PDF-1.4');

$towns = explode(' ', 'Aachen Bonn Celle Dresden Erfurt Fulda Gera Halle Jena Kiel Lübeck Mainz Passau Trier Ulm');
foreach (['Holzwerk', 'Papierfabrik', 'Stahlhandel'] as $trade) {
    foreach ($towns as $town) {
        Supplier::create(['name' => "$trade $town", 'blocked' => "$trade $town" === 'Stahlhandel Kiel']);
    }
}

foreach (range(1, (int) env('SEED_ORDERS')) as $number) {
    $order = Order::create([
        'title' => "Bestellung $number",
        'supplier_id' => Supplier::firstWhere('name', 'Papierfabrik Trier')->id,
        'warehouse' => 'south',
        'shipping' => 'freight',
        'labels' => ['fragile'],
        'delivery_on' => '2027-03-04',
        'weight' => 1250.5,
        'notify' => true,
    ]);
    $order->syncLines([
        ['article' => 'Karton', 'quantity' => 1200],
        ['article' => 'Klebeband', 'quantity' => 30],
        ['article' => 'Palette', 'quantity' => 4],
    ]);
    $order->attachments()->create(['name' => 'angebot.pdf', 'path' => 'attachments/angebot.pdf']);
}
