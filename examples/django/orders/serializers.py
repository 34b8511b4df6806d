from rest_framework import serializers

from .models import Attachment, Line, Order, Supplier


class SupplierSerializer(serializers.ModelSerializer):
    class Meta:
        model = Supplier
        fields = ["id", "name"]


class AttachmentSerializer(serializers.ModelSerializer):
    class Meta:
        model = Attachment
        fields = ["id", "name", "file"]
        read_only_fields = ["name"]


class LineSerializer(serializers.ModelSerializer):
    class Meta:
        model = Line
        fields = ["id", "article", "quantity"]


class OrderSerializer(serializers.ModelSerializer):
    supplier = SupplierSerializer()
    attachments = AttachmentSerializer(many=True)
    lines = LineSerializer(many=True)

    class Meta:
        model = Order
        fields = "__all__"
