from rest_framework import filters, generics

from .models import Order, Supplier
from .serializers import AttachmentSerializer, OrderSerializer, SupplierSerializer


class OrderDetail(generics.RetrieveAPIView):
    queryset = Order.objects.all()
    serializer_class = OrderSerializer


# region search
class SupplierList(generics.ListAPIView):
    queryset = Supplier.objects.all()
    serializer_class = SupplierSerializer
    filter_backends = [filters.SearchFilter]
    search_fields = ["name"]
# endregion


# region upload
class AttachmentCreate(generics.CreateAPIView):
    serializer_class = AttachmentSerializer

    def perform_create(self, serializer):
        serializer.save(name=serializer.validated_data["file"].name)
# endregion
