from django import forms

from .models import Attachment, Line, Order, Supplier


# region file-widget
class ListedFileInput(forms.ClearableFileInput):
    """Reads `<name>-clear`, and leaves it to Partwise to show the saved file."""

    template_name = "django/forms/widgets/file.html"
# endregion


class OrderForm(forms.ModelForm):
    labels = forms.MultipleChoiceField(label="Merkmale", choices=Order.LABELS, required=False)

    class Meta:
        model = Order
        fields = "__all__"
        localized_fields = ["delivery_on", "weight", "volume"]
        widgets = {
            "title": forms.TextInput(attrs={"class": "input"}),
            "shipping": forms.RadioSelect,
            "delivery_note": ListedFileInput,
        }

    # region chosen-supplier
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        # Only the chosen supplier is printed. The field still accepts any that the search finds.
        chosen = str(self["supplier"].value())
        suppliers = Supplier.objects.filter(pk=chosen) if chosen.isdecimal() else []
        self.fields["supplier"].widget.choices = [("", ""), *((each.pk, each.name) for each in suppliers)]
    # endregion

    def attachment_files(self):
        ids = [pk for pk in self["attachments"].value() if str(pk).isdecimal()]
        return list(Attachment.objects.filter(pk__in=ids).values("id", "name"))


# region formset
class BaseLineFormSet(forms.BaseInlineFormSet):
    ordering_widget = forms.HiddenInput

    def save(self):
        super().save()
        for position, form in enumerate(self.ordered_forms):
            form.instance.position = position
            form.instance.save(update_fields=["position"])


LineFormSet = forms.inlineformset_factory(
    Order,
    Line,
    formset=BaseLineFormSet,
    fields=["article", "quantity"],
    localized_fields=["quantity"],
    widgets={"article": forms.TextInput(attrs={"class": "input"})},
    extra=0,
    can_order=True,
    can_delete=True,
)
# endregion
