from django.conf import settings
from django.contrib.auth.decorators import login_required
from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path
from django.views.generic import RedirectView
from django.views.static import serve

from orders import api, views

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="order-list")),
    path("login", LoginView.as_view(), name="login"),
    path("logout", LogoutView.as_view(), name="logout"),
    path("orders", views.order_list, name="order-list"),
    path("orders/<int:pk>", api.OrderDetail.as_view()),
    path("orders/<int:pk>/edit", views.order_edit, name="order-edit"),
    path("orders/<int:pk>/delete", views.order_delete, name="order-delete"),
    path("suppliers", api.SupplierList.as_view(), name="supplier-list"),
    path("attachments", api.AttachmentCreate.as_view(), name="attachment-create"),
    # These two stand in for the web server in front of a deployed app.
    path("static/<path:path>", serve, {"document_root": settings.STATIC_ROOT}),
    path("media/<path:path>", login_required(serve), {"document_root": settings.MEDIA_ROOT}),
]
