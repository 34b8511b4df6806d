from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.http import JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from .forms import LineFormSet, OrderForm
from .models import Order


@login_required
def order_list(request):
    return render(request, "orders/list.html", {"orders": Order.objects.select_related("supplier")})


@login_required
def order_edit(request, pk):
    order = get_object_or_404(Order, pk=pk)
    # Validation writes to the instance, so this is read first.
    saved_notes = order.delivery_note_files()
    form = OrderForm(request.POST or None, request.FILES or None, instance=order)
    formset = LineFormSet(request.POST or None, instance=order)
    # region save
    if request.method == "POST":
        wants_json = request.headers.get("Accept", "").startswith("application/json")
        if all([form.is_valid(), formset.is_valid()]):
            with transaction.atomic():
                form.save()
                formset.save()
            messages.success(request, "Bestellung gespeichert.")
            return JsonResponse({"redirect": reverse("order-list")}) if wants_json else redirect("order-list")
        if wants_json:
            return JsonResponse({**form.errors, formset.prefix: formset.errors}, status=400)
    # endregion
    return render(request, "orders/edit.html", {"form": form, "formset": formset, "saved_notes": saved_notes})


@login_required
@require_POST
def order_delete(request, pk):
    get_object_or_404(Order, pk=pk).delete()
    messages.success(request, "Bestellung gelöscht.")
    return redirect("order-list")
