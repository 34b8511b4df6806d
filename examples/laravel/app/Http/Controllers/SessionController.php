<?php

namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Auth;

class SessionController
{
    public function store(Request $request)
    {
        if (! Auth::attempt($request->validate(['username' => 'required', 'password' => 'required']))) {
            return back()->withErrors(['login' => 'Benutzername und Passwort passen nicht zusammen.']);
        }
        $request->session()->regenerate();

        return redirect()->route('orders.index');
    }

    public function destroy(Request $request)
    {
        Auth::logout();
        $request->session()->invalidate();
        $request->session()->regenerateToken();

        return redirect()->route('login');
    }
}
