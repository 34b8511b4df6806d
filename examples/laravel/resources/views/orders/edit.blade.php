@extends('layout')

@section('content')
  <h1>Bestellung bearbeiten</h1>
  {{-- region form --}}
  <form class="form form-js" method="post" action="{{ route('orders.update', $order) }}"
        @if (request('submit')) data-submit="{{ request('submit') }}" @endif>
    @csrf
    @method('PUT')
    <div data-part="error-summary">@error('order')<p>{{ $message }}</p>@enderror</div>
    <div data-part="field">
      <label for="title">Bezeichnung</label>
      <input class="input" id="title" name="title" value="{{ old('title', $order->title) }}" required>
      @error('title')<p data-part="error">{{ $message }}</p>@enderror
    </div>
    {{-- endregion --}}
    {{-- region search --}}
    <div class="combobox combobox-js" data-src="{{ route('suppliers.index') }}">
      <label for="supplier">Lieferant</label>
      <select id="supplier" name="supplier_id">
        <option value=""></option>
        @if ($supplier)<option value="{{ $supplier->id }}" selected>{{ $supplier->name }}</option>@endif
      </select>
      @error('supplier_id')<p data-part="error">{{ $message }}</p>@enderror
    </div>
    {{-- endregion --}}
    <div class="select select-js">
      <label for="warehouse">Lager</label>
      <select id="warehouse" name="warehouse">
        @foreach ($order::WAREHOUSES as $value => $label)
          <option value="{{ $value }}" @if (old('warehouse', $order->warehouse) === $value) selected @endif>{{ $label }}</option>
        @endforeach
      </select>
      @error('warehouse')<p data-part="error">{{ $message }}</p>@enderror
    </div>
    <fieldset class="radio-group radio-group-js">
      <legend>Versand</legend>
      @foreach ($order::SHIPPING as $value => $label)
        <label>
          <input type="radio" name="shipping" value="{{ $value }}" @if (old('shipping', $order->shipping) === $value) checked @endif>
          {{ $label }}
        </label>
      @endforeach
    </fieldset>
    <div class="select select-js">
      <label for="labels">Merkmale</label>
      <select id="labels" name="labels[]" multiple>
        @foreach ($order::LABELS as $value => $label)
          <option value="{{ $value }}" @if (in_array($value, $labels)) selected @endif>{{ $label }}</option>
        @endforeach
      </select>
    </div>
    {{-- region localised --}}
    <div class="date-picker date-picker-js" data-value-format="dd.MM.yyyy">
      <label for="delivery-on">Liefertermin</label>
      <input id="delivery-on" name="delivery_on" value="{{ old('delivery_on', $order->delivery_on->format('d.m.Y')) }}">
      @error('delivery_on')<p data-part="error">{{ $message }}</p>@enderror
    </div>
    <div class="number-input number-input-js">
      <label for="weight">Gewicht</label>
      <input id="weight" type="number" name="weight" step="0.001" value="{{ old('weight', $order->weight) }}">
      @error('weight')<p data-part="error">{{ $message }}</p>@enderror
    </div>
    {{-- endregion --}}
    {{-- region checkbox --}}
    <input type="hidden" name="notify" value="0">
    <label class="checkbox checkbox-js">
      <input type="checkbox" name="notify" value="1" @if (old('notify', $order->notify)) checked @endif>
      Bestätigung senden
    </label>
    {{-- endregion --}}

    {{-- region rows --}}
    <fieldset data-part="array" data-path="/lines">
      <legend>Positionen</legend>
      @foreach ($lines as $index => $line)
        @include('orders.line')
      @endforeach
      <template data-part="item-template">@include('orders.line', ['index' => '{index}', 'line' => []])</template>
      <button type="button" class="button" data-part="add-trigger">Position hinzufügen</button>
    </fieldset>
    {{-- endregion --}}

    {{-- region upload --}}
    <script type="application/json" data-file-upload="attachments">@json($attachments)</script>
    <div class="file-upload file-upload-js" data-upload-url="{{ route('attachments.store') }}" data-json="attachments">
      <label for="attachments">Anhänge</label>
      <input id="attachments" type="file" name="attachments[]" multiple>
    </div>
    {{-- endregion --}}
    <button class="button button--primary">Speichern</button>
  </form>
@endsection
