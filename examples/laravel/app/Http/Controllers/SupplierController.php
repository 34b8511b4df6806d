<?php

namespace App\Http\Controllers;

use App\Models\Supplier;
use Illuminate\Http\Request;

class SupplierController
{
    // region search
    public function index(Request $request)
    {
        return Supplier::where('name', 'like', "%{$request->q}%")->orderBy('name')->paginate(20)->withQueryString();
    }
    // endregion
}
