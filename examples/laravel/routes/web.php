<?php

use App\Http\Controllers\AttachmentController;
use App\Http\Controllers\OrderController;
use App\Http\Controllers\SessionController;
use App\Http\Controllers\SupplierController;
use Illuminate\Support\Facades\Route;

Route::redirect('/', '/orders');
Route::view('login', 'login')->name('login');
Route::post('login', [SessionController::class, 'store']);
Route::post('logout', [SessionController::class, 'destroy'])->name('logout');

Route::middleware('auth')->group(function () {
    Route::resource('orders', OrderController::class)->except('create', 'store');
    Route::resource('suppliers', SupplierController::class)->only('index');
    Route::resource('attachments', AttachmentController::class)->only('store');
});
