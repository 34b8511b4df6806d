<?php

$app = require __DIR__.'/../bootstrap/app.php';
$app->instance('request', Illuminate\Http\Request::create('/'));
$app->make(Illuminate\Contracts\Http\Kernel::class)->bootstrap();

Illuminate\Support\Facades\DB::transaction(function () {
    require __DIR__.'/schema.php';
    require __DIR__.'/seed.php';
});
