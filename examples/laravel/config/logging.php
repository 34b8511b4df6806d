<?php

return [
    'default' => 'errorlog',
    'channels' => [
        'errorlog' => ['driver' => 'errorlog'],
        'null' => ['driver' => 'monolog', 'handler' => Monolog\Handler\NullHandler::class],
    ],
];
