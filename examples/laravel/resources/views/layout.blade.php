<!doctype html>
<html lang="de">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Einkauf mit Laravel</title>
  <link rel="icon" href="data:,">
  {{-- region assets --}}
  <link rel="stylesheet" href="{{ asset('partwise/partwise.css') }}">
  <script type="module" src="{{ asset('partwise/partwise.js') }}"></script>
  {{-- endregion --}}
  <link rel="stylesheet" href="{{ asset('page.css') }}">
</head>
<body>
  @auth
    <header>
      <a class="button button--ghost" href="{{ route('orders.index') }}">Einkauf</a>
      <form method="post" action="{{ route('logout') }}">@csrf <button class="button">Abmelden</button></form>
    </header>
  @endauth
  <main>
    @if (session('status'))
      <p class="badge badge--success" role="status">{{ session('status') }}</p>
    @endif
    @yield('content')
  </main>
</body>
</html>
