<?php

// Debian's Laravel comes without Composer's autoloader and without a skeleton.
require 'Illuminate/autoload.php';

spl_autoload_register(function (string $class) {
    $file = dirname(__DIR__).'/'.lcfirst(strtr($class, '\\', '/')).'.php';
    if (str_starts_with($class, 'App\\') && is_file($file)) {
        require $file;
    }
});

$app = new Illuminate\Foundation\Application(dirname(__DIR__));
$app->useStoragePath(getenv('DATA_DIR'));
$app->singleton(Illuminate\Contracts\Http\Kernel::class, App\Http\Kernel::class);
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);

return $app;
