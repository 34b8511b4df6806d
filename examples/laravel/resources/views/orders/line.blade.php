{{-- region row --}}
<div data-part="item">
  <input type="hidden" name="lines[{{ $index }}][id]" value="{{ $line['id'] ?? '' }}">
  <div data-part="field">
    <label>Artikel <input class="input" name="lines[{{ $index }}][article]" value="{{ $line['article'] ?? '' }}"></label>
    @error("lines.$index.article")<p data-part="error">{{ $message }}</p>@enderror
  </div>
  <div data-part="field">
    <div class="number-input number-input-js">
      <label for="quantity-{{ $index }}">Menge</label>
      <input id="quantity-{{ $index }}" type="number" name="lines[{{ $index }}][quantity]" value="{{ $line['quantity'] ?? '' }}">
    </div>
    @error("lines.$index.quantity")<p data-part="error">{{ $message }}</p>@enderror
  </div>
  <button type="button" class="button" data-part="move-up-trigger" aria-label="Nach oben">↑</button>
  <button type="button" class="button" data-part="move-down-trigger" aria-label="Nach unten">↓</button>
  <button type="button" class="button" data-part="remove-trigger">Entfernen</button>
</div>
{{-- endregion --}}
