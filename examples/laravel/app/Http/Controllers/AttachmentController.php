<?php

namespace App\Http\Controllers;

use App\Models\Attachment;
use Illuminate\Http\Request;

class AttachmentController
{
    // region upload
    public function store(Request $request)
    {
        ['file' => $file] = $request->validate(
            ['file' => ['required', 'file', 'mimes:pdf']],
            ['file.mimes' => 'Das ist keine PDF-Datei.'],
        );

        return Attachment::create(['name' => $file->getClientOriginalName(), 'path' => $file->store('attachments')]);
    }
    // endregion
}
