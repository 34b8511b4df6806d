<?php

namespace App\Http\Controllers;

use App\Http\Requests\UpdateOrderRequest;
use App\Models\Attachment;
use App\Models\Order;
use App\Models\Supplier;
use Illuminate\Support\Facades\DB;
use RuntimeException;

class OrderController
{
    public function index()
    {
        return view('orders.index', ['orders' => Order::with('supplier')->get()]);
    }

    public function show(Order $order)
    {
        return $order->load('supplier', 'lines', 'attachments');
    }

    // region edit
    public function edit(Order $order)
    {
        // A list that was emptied is not posted, so old() must not fall back on the saved one.
        $oldList = fn (string $name, $saved) => session()->hasOldInput() ? old($name, []) : $saved;

        return view('orders.edit', [
            'order' => $order,
            'supplier' => Supplier::find(old('supplier_id', $order->supplier_id)),
            'labels' => $oldList('labels', $order->labels),
            'lines' => $oldList('lines', $order->lines),
            'attachments' => Attachment::findMany($oldList('attachments', $order->attachments->modelKeys()), ['id', 'name']),
        ]);
    }
    // endregion

    public function update(UpdateOrderRequest $request, Order $order)
    {
        throw_if($request->title === '500', RuntimeException::class, 'This title shows what a visitor sees when the server fails.');

        // region save
        $input = $request->validated() + ['labels' => [], 'lines' => [], 'attachments' => []];
        DB::transaction(function () use ($order, $input) {
            $order->update($input);
            $order->syncLines($input['lines']);
            $order->attachments()->sync($input['attachments']);
        });
        session()->flash('status', 'Bestellung gespeichert.');

        return $request->wantsJson() ? ['redirect' => route('orders.index')] : redirect()->route('orders.index');
        // endregion
    }

    public function destroy(Order $order)
    {
        $order->delete();

        return redirect()->route('orders.index')->with('status', 'Bestellung gelöscht.');
    }
}
