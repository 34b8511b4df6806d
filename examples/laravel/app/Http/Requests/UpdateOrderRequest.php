<?php

namespace App\Http\Requests;

use App\Models\Order;
use Illuminate\Foundation\Http\FormRequest;
use Illuminate\Support\Carbon;
use Illuminate\Validation\Rule;
use Illuminate\Validation\Validator;

class UpdateOrderRequest extends FormRequest
{
    public function rules(): array
    {
        return [
            'title' => ['required', 'string', 'max:60'],
            'supplier_id' => ['required', Rule::exists('suppliers', 'id')->where('blocked', 0)],
            'warehouse' => ['required', Rule::in(array_keys(Order::WAREHOUSES))],
            'shipping' => ['required', Rule::in(array_keys(Order::SHIPPING))],
            'labels' => ['array'],
            'labels.*' => [Rule::in(array_keys(Order::LABELS))],
            'delivery_on' => ['bail', 'required', 'date_format:d.m.Y', $this->notOnSunday(...)],
            'weight' => ['required', 'numeric', 'gt:0'],
            'notify' => ['required', 'boolean'],
            'lines' => ['array'],
            'lines.*.id' => ['nullable', 'integer'],
            'lines.*.article' => ['required', 'string', 'not_in:Kupferrohr'],
            'lines.*.quantity' => ['required', 'integer', 'gt:0'],
            'attachments' => ['array'],
            'attachments.*' => ['exists:attachments,id'],
        ];
    }

    public function messages(): array
    {
        return [
            'supplier_id.exists' => 'Dieser Lieferant ist gesperrt.',
            'lines.*.article.not_in' => 'Dieser Artikel ist ausverkauft.',
        ];
    }

    public function withValidator(Validator $validator): void
    {
        $validator->after(function (Validator $validator) {
            if ($this->input('shipping') === 'express' && $this->input('weight') > 2000) {
                $validator->errors()->add('order', 'Express ist nur bis 2.000 kg möglich.');
            }
        });
    }

    private function notOnSunday(string $attribute, string $day, callable $fail): void
    {
        if (Carbon::parse($day)->isSunday()) {
            $fail('Sonntags wird nicht geliefert.');
        }
    }
}
