@extends('layout')

@section('content')
  <h1>Bestellungen</h1>
  <table class="orders">
    <tr><th>Bezeichnung</th><th>Lieferant</th><th>Liefertermin</th><td></td></tr>
    @foreach ($orders as $order)
      <tr>
        <td>{{ $order->title }}</td>
        <td>{{ $order->supplier->name }}</td>
        <td>{{ $order->delivery_on->format('d.m.Y') }}</td>
        <td>
          {{-- region menu --}}
          <div class="menu menu-js">
            <button type="button" data-part="trigger" aria-label="Aktionen für {{ $order->title }}">Aktionen</button>
            <div data-part="content">
              <a data-part="item" href="{{ route('orders.edit', $order) }}">Bearbeiten</a>
              <form method="post" action="{{ route('orders.destroy', $order) }}">
                @csrf
                @method('DELETE')
                <button data-part="item" data-variant="danger">Löschen</button>
              </form>
            </div>
          </div>
          {{-- endregion --}}
        </td>
      </tr>
    @endforeach
  </table>
@endsection
