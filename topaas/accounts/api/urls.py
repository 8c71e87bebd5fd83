from rest_framework.routers import SimpleRouter

from topaas.accounts.api.projects import MemberViewSet, ProjectViewSet
from topaas.accounts.api.tokens import TokenViewSet
from topaas.accounts.api.users import UserViewSet

router = SimpleRouter()
router.register("projects", ProjectViewSet)
router.register("projects/(?P<project_id>[0-9]{1,18})/members", MemberViewSet, basename="member")
router.register("tokens", TokenViewSet, basename="token")
router.register("users", UserViewSet)
urlpatterns = router.urls
