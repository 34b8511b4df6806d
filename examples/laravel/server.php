<?php

use Illuminate\Contracts\Http\Kernel;
use Illuminate\Http\Request;

// PHP's own server sends the files of the public folder.
if (is_file($_SERVER['DOCUMENT_ROOT'].parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH))) {
    return false;
}

$kernel = (require __DIR__.'/bootstrap/app.php')->make(Kernel::class);
$response = $kernel->handle($request = Request::capture())->send();
$kernel->terminate($request, $response);
