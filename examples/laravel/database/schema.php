<?php

use Illuminate\Database\Schema\Blueprint;
use Illuminate\Support\Facades\Schema;

Schema::create('users', function (Blueprint $table) {
    $table->id();
    $table->string('username');
    $table->string('password');
    $table->rememberToken();
});

Schema::create('suppliers', function (Blueprint $table) {
    $table->id();
    $table->string('name');
    $table->boolean('blocked');
    $table->timestamps();
});

Schema::create('orders', function (Blueprint $table) {
    $table->id();
    $table->string('title');
    $table->foreignId('supplier_id');
    $table->string('warehouse');
    $table->string('shipping');
    $table->json('labels');
    $table->date('delivery_on');
    $table->decimal('weight', 9, 3);
    $table->boolean('notify');
    $table->timestamps();
});

Schema::create('lines', function (Blueprint $table) {
    $table->id();
    $table->foreignId('order_id');
    $table->string('article');
    $table->integer('quantity');
    $table->integer('position');
    $table->timestamps();
});

Schema::create('attachments', function (Blueprint $table) {
    $table->id();
    $table->string('name');
    $table->string('path');
    $table->timestamps();
});

Schema::create('attachment_order', function (Blueprint $table) {
    $table->foreignId('attachment_id');
    $table->foreignId('order_id');
});
