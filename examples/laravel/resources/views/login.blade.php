@extends('layout')

@section('content')
  <h1>Anmeldung</h1>
  <form class="form form-js" method="post">
    @csrf
    <div data-part="error-summary">@error('login')<p>{{ $message }}</p>@enderror</div>
    <div data-part="field"><label>Benutzername <input class="input" name="username" value="demo" required></label></div>
    <div data-part="field"><label>Passwort <input class="input" name="password" type="password" required></label></div>
    <button class="button button--primary">Anmelden</button>
  </form>
@endsection
