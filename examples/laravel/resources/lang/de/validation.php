<?php

return [
    'array' => 'Das ist keine Liste.',
    'boolean' => 'Das ist weder Ja noch Nein.',
    'date_format' => 'Das ist kein Datum wie 31.12.2027.',
    'exists' => 'Diesen Eintrag gibt es nicht.',
    'file' => 'Das ist keine Datei.',
    'gt' => ['numeric' => 'Die Zahl muss größer als :value sein.'],
    'in' => 'Dieser Wert steht nicht zur Wahl.',
    'integer' => 'Das ist keine ganze Zahl.',
    'max' => ['string' => 'Höchstens :max Zeichen sind erlaubt.'],
    'numeric' => 'Das ist keine Zahl.',
    'required' => 'Diese Angabe fehlt.',
    'string' => 'Das ist kein Text.',
    'uploaded' => 'Die Datei ist nicht angekommen.',
];
